export * from './matrices';
export * from './modulate';
