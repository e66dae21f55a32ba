# From the project's root: docker build -f deploy/Dockerfile -t witness .
# The full image has the compiler that the SQLite addon may need.
FROM node:24-bookworm AS build
WORKDIR /app
COPY . .
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:24-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/examples examples
RUN install -d -o node /data
USER node
VOLUME /data
ENV WITNESS_DB=/data/witness.db
ENTRYPOINT ["node", "dist/bin/witness.js"]
CMD ["serve"]
