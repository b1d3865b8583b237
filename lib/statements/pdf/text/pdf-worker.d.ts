/** PDF.js has no types for its parser, which is loaded only for its side effect. */
declare module 'pdfjs-dist/legacy/build/pdf.worker.mjs'
