export const countSheets = async (page) =>
  (
    await page.pdf({
      format: 'Letter',
      margin: { top: '1cm', bottom: '1cm', left: '1cm', right: '1cm' },
    })
  )
    .toString('latin1')
    .match(/\/Type \/Page\b/g).length

/**
 * Brings on the layout that `LateLayout` reaches a second or so after loading. Until then a late
 * part has a stand-in height, so its content overlaps the next part's and its overflow is hidden.
 */
export const finishLayout = (page) =>
  page.evaluate(() => document.documentElement.toggleAttribute('data-laid-out', true))

export async function widthWhenUnfolded(page) {
  await finishLayout(page)
  await page.setViewportSize({ width: 320, height: 640 })
  return page.evaluate(() => {
    for (const group of document.querySelectorAll('details')) group.open = true
    return document.documentElement.scrollWidth
  })
}

export async function embedHeight(page, link) {
  await page.setViewportSize({ width: 760, height: 400 })
  await page.goto(`/embed/${link}`)
  await finishLayout(page)
  return page.evaluate(() => document.documentElement.scrollHeight)
}
