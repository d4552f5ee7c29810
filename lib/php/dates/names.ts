/** The months as PHP names them, whatever the locale. */
export const monthNames = 'January February March April May June July August September October November December';

/** The days of the week as PHP names them, from Sunday. */
export const dayNames = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';
