import type { Words } from './words'

export const JAPANESE: Words = {
  date: '日',
  valueDate: '起算',
  amount: '金額',
  debit: '出金, 支払, 引出, 引き出',
  credit: '入金, 預[かり入け]',
  fee: '手数料',
  balance: '残高',
  notMoney: '番号',
  status: '状態',

  out: '出金',
  in: '入金',

  uncounted: '取消, 保留',
  opening: '繰越',
  total: '合計',

  interest: '利息, 利子, リソク',
  tax: '税',
}
