export * from './channels/index.js';
