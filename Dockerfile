# Untried: no Docker engine has built this file. See docs/deploying.md.
FROM node:24-bookworm-slim AS build
WORKDIR /source
COPY . .
# The `node` package serves machines with an older Node. This image has its own.
RUN npm ci && npm prune --omit=dev --ignore-scripts && rm -r node_modules/node node_modules/.bin/node

FROM node:24-bookworm-slim
RUN apt-get update \
  && apt-get install --yes --no-install-recommends ffmpeg \
  && rm -r /var/lib/apt/lists/*
WORKDIR /app
COPY --from=build /source/package.json ./
COPY --from=build /source/node_modules node_modules
COPY --from=build /source/attached_assets attached_assets
COPY --from=build /source/migrations migrations
COPY --from=build /source/bin bin
COPY --from=build /source/dist dist
RUN install -d -o node -g node /data && ln -s /app/bin/invatna.js /usr/local/bin/invatna

USER node
ENV NODE_ENV=production DATA_DIR=/data PORT=5000
VOLUME /data
EXPOSE 5000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/ready`).then((r) => process.exit(r.ok ? 0 : 1))"]
CMD ["invatna", "start"]
