const firstPort = Number(process.env.TEST_PORT ?? 47310)

export const devPort = firstPort
export const previewPort = firstPort + 1

export const devUrl = `http://localhost:${devPort}`
export const previewUrl = `http://localhost:${previewPort}`
