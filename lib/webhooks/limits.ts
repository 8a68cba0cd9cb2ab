/** Of a webhook's log. */
export const LOG_PAGE_SIZE = 50;

export const MAX_WEBHOOKS = 5;
