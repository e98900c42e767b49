FROM node:24-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
# Every binary ships in its package, and the image has a Node of its own.
RUN npm ci --ignore-scripts --no-audit --no-fund
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:24-slim
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/package.json /app/LICENSE ./
COPY --from=build /app/examples examples
COPY --from=build /app/starter starter
COPY --from=build /app/stock stock
COPY --from=build /app/zones zones
COPY --from=build /app/dist dist
RUN chmod +x dist/server/cli/main.js \
  && ln -s /app/dist/server/cli/main.js /usr/local/bin/zonekeep \
  && install -d -o node -g node /data
ENV NODE_ENV=production ZONEKEEP_HOST=0.0.0.0 ZONEKEEP_DATA=/data PORT=2567
USER node
VOLUME /data
EXPOSE 2567
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/readyz`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["zonekeep"]
CMD ["serve"]
