const capitalize = (key: string): string => key.charAt(0).toUpperCase() + key.slice(1)

export const defaultPropOf = (key: string): string => `default${capitalize(key)}`

export const handlerPropOf = (key: string): string => `on${capitalize(key)}Change`
