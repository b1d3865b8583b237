import { receive } from '../../_uploads/receive'
import { problemPage } from '../plain-page'

export function POST(request: Request): Promise<Response> {
  return receive(request, { handler: 'checkPage', refuse: problemPage })
}
