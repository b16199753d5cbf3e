ARG NODE_VERSION=24

FROM node:${NODE_VERSION}-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm run build
RUN rm -rf node_modules && npm run pnpm -- install --prod --frozen-lockfile --filter trunkwatch

FROM node:${NODE_VERSION}-bookworm-slim
WORKDIR /opt/trunkwatch
COPY --from=build /source/package.json /source/LICENSE /source/scripts/healthcheck.js ./
COPY --from=build /source/node_modules node_modules
COPY --from=build /source/dist dist
RUN ln -s /opt/trunkwatch/dist/trunkwatch.js /usr/local/bin/trunkwatch \
  && install -d -o node -g node -m 700 /data

ENV NODE_ENV=production TRUNKWATCH_HOST=0.0.0.0 TRUNKWATCH_PORT=8080 TRUNKWATCH_DATA=/data
# The image's user "node", by number so that Kubernetes can tell that it is not root.
USER 1000:1000
WORKDIR /data
VOLUME /data
EXPOSE 8080 1162/udp
HEALTHCHECK --interval=10s --timeout=10s --start-period=60s CMD ["node", "/opt/trunkwatch/healthcheck.js"]
ENTRYPOINT ["trunkwatch"]
CMD ["serve"]
