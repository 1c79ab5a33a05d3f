export const EXPORT_FORMATS = ['csv', 'jsonl'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** It names nobody, since a list of downloads is easily seen. */
export const exportName = (format: ExportFormat): string => `care-log.${format}`;
