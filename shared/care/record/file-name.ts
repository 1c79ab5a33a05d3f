/** It names nobody, since a list of downloads is easily seen. */
export const DOSES_FILE = 'doses.csv';
