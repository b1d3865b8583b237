// What a thread of `threads.ts` runs. An error that is not caught here ends the thread, and only it.
import { parentPort } from 'node:worker_threads'
import { answerUpload, type Upload } from './answer-upload'

// PDF.js would inflate a vast stream with it in small pieces, which the process never gives back. Its own inflater uses one block.
Reflect.deleteProperty(globalThis, 'DecompressionStream')

parentPort!.on('message', async (upload: Upload) =>
  parentPort!.postMessage(await answerUpload(upload)),
)
