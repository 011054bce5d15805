import { OFDM_VERSION } from '../ofdm/format.js';
import { FORMAT, LINK_VERSION, type LinkFields, type Metadata } from './metadata.js';

/** The metadata of a recording that we write. */
export interface WrittenMetadata extends Pick<
  Metadata,
  'channels' | 'datatype' | 'sampleRate' | 'frequency'
> {
  readonly description: string;
  readonly link: LinkFields;
}

export function formatMetadata(written: WrittenMetadata): string {
  const { channels, datatype, description, sampleRate, frequency, link } = written;
  const { waveform, ...layout } = link.layout;
  const global = {
    'core:datatype': datatype.name,
    'core:version': '1.2.5',
    'core:num_channels': channels,
    'core:sample_rate': sampleRate,
    'core:description': description,
    'core:recorder': 'stc',
    'core:extensions': [{ name: 'stc', version: `${LINK_VERSION}.0.0`, optional: true }],
    'stc:format': FORMAT,
    'stc:version': LINK_VERSION,
    'stc:waveform': { name: waveform, version: waveform === 'ofdm' ? OFDM_VERSION : 1 },
    'stc:stage': link.stage,
    'stc:frames': link.frames,
    'stc:bytes': link.bytes,
    'stc:checksum': link.checksum,
    'stc:layout': layout,
    'stc:scheme': link.scheme,
  };
  const captures = [{ 'core:sample_start': 0, 'core:frequency': frequency }];
  // A description's tables would take a line for each number.
  const text = JSON.stringify({ global, captures, annotations: [] }, null, 2).replace(
    /\[\n[-+\d.e,\s]+\]/g,
    (list) => list.replace(/\s+/g, ''),
  );
  return `${text}\n`;
}
