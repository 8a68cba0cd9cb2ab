# The app, its indexer and its worker. docs/public.md says how to run it.
FROM node:24-bookworm-slim

WORKDIR /app
RUN chown node:node .
USER node
COPY --chown=node:node . .

# This installs `dependencies` alone. The build needs no settings, so one image serves any chain.
RUN npm run build:app

ENV HOST=0.0.0.0
EXPOSE 3000
# Not through npm, whose shell would swallow the signal to stop.
CMD ["node", "scripts/launch.mjs", "scripts/serve"]
