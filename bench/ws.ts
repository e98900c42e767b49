// The SDK picks its WebSocket as it loads, and the bots' clients need it to pick ws.
Reflect.deleteProperty(globalThis, "WebSocket");
