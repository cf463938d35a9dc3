export * from '../platform/secrets';
