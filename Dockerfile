# The built server, which needs no install. docs/platform.md says how to run it.
FROM node:24-slim

# A new volume takes its owner from the folder that it covers.
RUN mkdir /cache && chown node:node /cache
ENV CACHE_DIR=/cache
VOLUME /cache

WORKDIR /app
COPY dist/platform/ ./

USER node
EXPOSE 8787
HEALTHCHECK --interval=30s --timeout=10s --start-period=30s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:8787/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]

# With no shell or npm in between, signals reach node.
ENTRYPOINT ["node", "index.js"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8787"]
