/** Where a form goes when scripts are off. */
export const SENT_TO = { method: 'post', action: '/send/check', encType: 'multipart/form-data' }
