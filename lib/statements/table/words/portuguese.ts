import type { Words } from './words'

export const PORTUGUESE: Words = {
  bookingDate: 'lancamento',
  amount: 'valor, montante',
  debit: 'saidas?',
  credit: 'entradas?',
  fee: 'tarifa',
  notMoney: 'docto, conta, agencia, cotacao',
  status: 'situacao',
  account: 'conta',
  card: 'cartao de credito, fatura',
  loan: 'emprestimo, financiamento',

  out: 'saida',
  in: 'entrada',

  uncounted: 'pendente, estornad\\w',
  closing: 'saldo (?:atual|em|(?:total )?(?:disponivel )?(?:do )?dia), ^s a l d o$',

  interest: 'juros, rendimentos?',
  besideInterest: 'credito, poupanca, liquido, bruto, pagos?, sobre, remuneracao, renda',
  notInterest: 'pix, ltda',
  tax: 'irrf, imposto',
  charged: 'rotativo, mora',
  cardPayment: 'pagamento (?:recebido|de fatura)',
}
