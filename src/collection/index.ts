export { itemAt } from './itemAt.js'
export { getItem, getItems } from './read.js'
export { createCollection, removeItem, setItem, setItems, updateItem } from './write.js'

export type { Collection } from './types.js'
