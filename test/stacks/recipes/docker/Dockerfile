FROM node:24-slim
WORKDIR /app
COPY . .
RUN npm ci --omit=dev
ENV LOG_FORMAT=json LOG_OUTPUT=stdout LOG_CAPTURE=all LOG_REQUESTS=log
CMD ["node", "--import", "logseam/register", "server.js"]
