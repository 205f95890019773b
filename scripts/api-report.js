// Compares the built package's public API with the reports in api/. With --update it rewrites them.
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const isUpdating = process.argv.includes('--update');

for (const entry of ['', 'testing', 'playwright', 'inspector', 'react']) {
  const declarations = resolve('dist', entry, 'index.d.ts');
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    lib: ['es2023', 'dom'],
    types: [],
    strict: true,
    skipLibCheck: true,
  };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
      apiReport: {
        enabled: true,
        reportFileName: entry || 'touchchain',
        reportFolder: resolve('api'),
        reportTempFolder: resolve('node_modules/.cache/api'),
        // Base classes are part of the promise too. The main entry's report has those of the others.
        includeForgottenExports: !entry,
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
  const { succeeded, apiReportChanged } = Extractor.invoke(config, {
    localBuild: isUpdating,
    messageCallback: (message) => (message.handled = message.logLevel === 'info'),
  });
  console.log(`${entry || 'touchchain'}: ${apiReportChanged ? 'changed' : 'unchanged'}`);
  if (!succeeded) process.exitCode = 1;
}
if (process.exitCode) {
  console.error(
    'The public API differs from api/. If that is meant, and breaks no program, run `npm run api -- --update`.',
  );
}
