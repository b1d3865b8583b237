import type { Words } from './words'

export const SPANISH: Words = {
  date: 'fecha, f',
  valueDate: 'valor',
  amount: 'importe, monto, cantidad',
  debit: 'cargos?, debe, retiros?, debitos?',
  credit: 'abonos?, haber, ingresos?, depositos?, creditos?',
  fee: 'comision\\w*',
  balance: 'disponible',
  notMoney: 'cuenta, documento, oficina',
  status: 'estado',
  account: 'cuenta',
  card: 'tarjeta de credito',
  loan: 'prestamo, hipoteca',

  out: 'cargo, debe, debito, retiro',
  in: 'abono, haber, credito, ingreso',

  uncounted: 'pendiente, anulad\\w, rechazad\\w',
  opening: 'saldo (?:inicial|anterior)',
  closing: 'saldo (?:final|actual|al)',
  besideSummary: 'del, periodo, cuenta',

  interest: 'interes(?:es)?',
  besideInterest: `abono, pago, liquidacion, liq, ganados, acreedores, deudores, brutos?, netos?,
    cuenta, del, por, sobre, favor, mes`,
  notInterest: 'transferencia',
  tax: 'retencion(?:es)?, irpf, isr',
  charged: 'deudores, prestamo',
}
