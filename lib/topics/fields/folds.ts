/** Every convention of a topic sits in one fold, under one of these. */
export const BANKS_RULES = 'How your bank works it out'
export const LENDERS_RULES = 'Dates, frequency and lender’s rules'
