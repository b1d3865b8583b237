import type { Words } from './words'

export const FRENCH: Words = {
  valueDate: 'valeur',
  bookingDate: 'comptab\\w*',
  amount: 'montant',
  debit: 'retraits?',
  credit: 'versements?',
  fee: 'frais',
  balance: 'solde',
  notMoney: 'compte, pointage, origine',
  status: 'statut, etat',
  account: 'compte',
  ownAccount: 'n(?:umero)? de compte',
  card: 'carte de credit',
  loan: 'pret, credit immobilier',

  out: 'retrait',
  in: 'versement, depot',

  uncounted: 'en attente, en cours, annul\\w*, refuse\\w*',
  opening: 'solde (?:initial|precedent), ancien solde',
  closing: 'nouveau solde, ^solde',
  besideSummary: 'final, comptable, crediteur, debiteur, euros, des, operations',

  interest: 'interets?',
  besideInterest: `crediteurs?, debiteurs?, bruts?, nets?, acquis, verses, annuels?, des, sur, annee,
    livret, versement, capitalis\\w+`,
  notInterest: 'virement, prelevements?, sarl',
  tax: 'prelevements? (?:sociaux|social|forfaitaire|fiscal), impots?(?: anticipe)?, precompte, csg',
  charged: 'debiteurs?, pret',
}
