export const formatNumber: (value: number) => string = new Intl.NumberFormat('en').format
