/** Next bundles server and client components apart, so on the server only a global reaches both. */
const shared = globalThis as { plainInterestHtml?: Map<string, string> }

/** The markup of each passage that has been rendered, by its element's id. */
export const keptHtml = (): Map<string, string> => (shared.plainInterestHtml ??= new Map())
