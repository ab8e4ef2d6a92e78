/** Where commands save what they find, under the working folder. */
export const REPORTS_FOLDER = 'reports';
