import { endPreview, preview } from '../lib/preview.js';
import { t } from '../lib/words.js';

export const PreviewBanner = () =>
  preview && (
    <p className="banner">
      {t('Preview: this tab shows what the link will.', '预览：此页签显示的即为链接的内容。')}{' '}
      <button className="link" onClick={endPreview}>
        {t('End the preview', '结束预览')}
      </button>
    </p>
  );
