import type { CodegenConfig } from '@graphql-codegen/cli';

export default {
  schema: `${process.env.VITRINE_URL ?? 'http://127.0.0.1:8080'}/graphql`,
  documents: 'recipes/*.{ts,tsx}',
  generates: {
    'generated/graphql/': {
      preset: 'client',
      config: {
        strictScalars: true,
        useTypeImports: true,
        scalars: { BigDecimal: 'number', Long: 'string', Date: 'string', DateTime: 'string', JSON: 'unknown' },
      },
    },
  },
} satisfies CodegenConfig;
