// The few files that the server needs from large packages, which an installation is then spared.
import path from 'node:path';

const wanted = {
  dejavu: ['dejavu-fonts-ttf', 'ttf/DejaVuSans.ttf', 'LICENSE'],
  'noto-sc': ['@embedpdf/fonts-sc', 'fonts/NotoSansHans-Regular.otf', 'LICENSE'],
  'noto-kr': ['@embedpdf/fonts-kr', 'fonts/NotoSansKR-Regular.otf', 'LICENSE'],
  'swagger-ui': [
    'swagger-ui-dist',
    'swagger-ui-bundle.js',
    'swagger-ui-bundle.js.LICENSE.txt',
    'swagger-ui.css',
    'favicon-32x32.png',
    'LICENSE',
    'NOTICE',
  ],
};

export const assets = Object.entries(wanted).flatMap(([folder, [from, ...files]]) =>
  files.map((file) => ({
    source: path.join('node_modules', from, file),
    output: path.join('dist/assets', folder, path.basename(file)),
  })),
);
