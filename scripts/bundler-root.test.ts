import { posix, win32 } from 'node:path'
import { expect, test } from 'vitest'
import { commonFolder } from './bundler-root.mjs'

test.each([
  [['/site', '/site/node_modules/next'], posix, '/site'],
  [['/home/me/.cache/copy', '/home/me/..site/node_modules/next'], posix, '/home/me'],
  [['C:\\Users\\me\\copy', 'C:\\site\\node_modules\\next'], win32, 'C:\\'],
  [['C:\\Users\\me\\copy', 'D:\\site\\node_modules\\next'], win32, undefined],
])('the folder that holds both of %j', (places, paths, folder) => {
  expect(commonFolder(places, paths)).toBe(folder)
})
