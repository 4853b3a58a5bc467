# From the repository's root: docker build -f deploy/Dockerfile -t earthcloud .
ARG NODE_VERSION=20

FROM node:${NODE_VERSION}-bookworm-slim AS build
WORKDIR /src
COPY . .
RUN node scripts/setup.js && node scripts/assemble.js
# The root manifest lists all that the assembled packages need to run.
RUN rm -rf node_modules \
  && npx --yes "$(node -p 'require("./package.json").packageManager')" install --prod --frozen-lockfile --ignore-scripts --filter earthcloud \
  && find node_modules -type f \( -name '*.map' -o -name '*.d.ts' \) -delete

FROM node:${NODE_VERSION}-bookworm-slim
ENV NODE_ENV=production EARTHCLOUD_HOME=/var/lib/earthcloud
WORKDIR /opt/earthcloud
COPY --from=build /src/node_modules node_modules
COPY --from=build /src/dist dist
COPY --from=build /src/package.json /src/LICENSE ./
RUN install -d -o 1000 -g 1000 -m 700 /var/lib/earthcloud
# The image's user `node`, by number so that Kubernetes can tell that it is not root.
USER 1000:1000
EXPOSE 8080
ENTRYPOINT ["node", "/opt/earthcloud/dist/app/bin/earthcloud.js"]
CMD ["serve", "--host", "0.0.0.0"]
