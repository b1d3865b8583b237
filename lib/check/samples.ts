import { SAMPLE_STATEMENT } from '../topics/saving/daily-interest/sample'
import type { SampleName } from './sample-names'

/** Made-up accounts, worked out apart from this code: daily, on 365 days. */
export const SAMPLES: Record<SampleName, string> = {
  savings: SAMPLE_STATEMENT,
  // At 3.8%, with August 5.00 short.
  short: `Date,Description,Amount,Balance
2026-01-01,Opening balance,,18500.00
2026-01-16,Transfer from checking,600.00,19100.00
2026-01-31,Interest payment,60.71,19160.71
2026-02-28,Interest payment,55.85,19216.56
2026-03-16,Transfer from checking,600.00,19816.56
2026-03-31,Interest payment,63.02,19879.58
2026-04-08,Transfer to checking,-1250.00,18629.58
2026-04-30,Interest payment,59.10,18688.68
2026-05-31,Interest payment,60.32,18749.00
2026-06-16,Transfer from checking,600.00,19349.00
2026-06-30,Interest payment,59.50,19408.50
2026-07-31,Interest payment,62.64,19471.14
2026-08-12,Transfer from checking,2400.00,21871.14
2026-08-31,Interest payment,62.84,21933.98
2026-09-30,Interest payment,68.51,22002.49`,
  // At 6.9%.
  loan: `Date,Description,Amount,Balance
2026-01-01,Opening balance,,-21400.00
2026-01-05,Loan repayment,495.00,-20905.00
2026-01-31,Interest charged,-122.88,-21027.88
2026-02-05,Loan repayment,495.00,-20532.88
2026-02-28,Interest charged,-109.06,-20641.94
2026-03-05,Loan repayment,495.00,-20146.94
2026-03-31,Interest charged,-118.44,-20265.38
2026-04-06,Loan repayment,495.00,-19770.38
2026-04-30,Interest charged,-112.59,-19882.97
2026-05-05,Loan repayment,495.00,-19387.97
2026-05-31,Interest charged,-113.99,-19501.96
2026-06-05,Loan repayment,495.00,-19006.96
2026-06-30,Interest charged,-108.17,-19115.13`,
  // At 22.99%.
  card: `Date,Description,Amount,Balance
2026-01-01,Opening balance,,2350.00
2026-01-07,Corner Grocery,84.12,2434.12
2026-01-22,Payment - thank you,-200.00,2234.12
2026-01-31,Interest charge on purchases,45.95,2280.07
2026-02-03,City Fuel,46.30,2326.37
2026-02-14,Trattoria Roma,72.85,2399.22
2026-02-23,Payment - thank you,-200.00,2199.22
2026-02-28,Interest charge on purchases,40.90,2240.12
2026-03-09,Corner Grocery,91.47,2331.59
2026-03-23,Payment - thank you,-250.00,2081.59
2026-03-31,Interest charge on purchases,43.65,2125.24
2026-04-11,Hardware Depot,138.20,2263.44
2026-04-22,Payment - thank you,-250.00,2013.44
2026-04-30,Interest charge on purchases,40.48,2053.92`,
}
