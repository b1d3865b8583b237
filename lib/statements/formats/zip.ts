import { unzipSync } from 'fflate'
import { LIMITS } from '../../interest/limits'
import { StatementFault } from '../fault'

const MOST_PARTS = 2000

/** Unpacks no more than each part says that it holds, and only once their sum is known to be within the limit. */
export function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  let [size, parts] = [0, 0]
  try {
    unzipSync(bytes, {
      filter: ({ originalSize, size: packed }) => {
        size += Math.max(originalSize, packed)
        if (size > LIMITS.unpackedBytes || (parts += 1) > MOST_PARTS)
          throw new StatementFault(
            'The file is over 50 MB unpacked. Export a shorter period, or save it as CSV.',
          )
        return false
      },
    })
    return unzipSync(bytes, { filter: ({ name }) => !/\/$|(?:^|\/)\.[_D]/.test(name) })
  } catch (error) {
    throw error instanceof StatementFault ? error : new StatementFault(DAMAGED_ARCHIVE)
  }
}

export const DAMAGED_ARCHIVE =
  'That file is not a workbook that can be read. Save it as CSV, or copy its cells and paste them.'
