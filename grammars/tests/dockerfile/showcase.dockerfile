# syntax=docker/dockerfile:1
# Builds the tide-table service, and leaves the compiler behind.
ARG GO_VERSION=1.24

FROM --platform=$BUILDPLATFORM golang:${GO_VERSION}-bookworm AS build
ARG TARGETARCH
ENV CGO_ENABLED=0 \
    GOFLAGS="-trimpath -mod=readonly"
WORKDIR /src

COPY go.mod go.sum ./
RUN --mount=type=cache,target=/go/pkg/mod go mod download

COPY . .
RUN set -eu; \
    # Only the native build can run its tests.
    if [ "$TARGETARCH" = "$(go env GOHOSTARCH)" ]; then \
        go test ./...; \
    fi; \
    GOARCH=$TARGETARCH go build -o /out/tides ./cmd/tides

FROM debian:bookworm-slim
LABEL org.opencontainers.image.title="tides" \
      org.opencontainers.image.licenses=MIT

RUN <<SETUP
apt-get update
for package in ca-certificates curl tzdata; do
    apt-get install -y --no-install-recommends "$package"
done
useradd --system --uid 900 tides
SETUP

COPY <<CONFIG /etc/tides.toml
port = 8080
stations = "/var/lib/tides"
CONFIG
COPY --from=build --chown=tides /out/tides /usr/local/bin/

USER tides
VOLUME ["/var/lib/tides"]
EXPOSE 8080
HEALTHCHECK --interval=30s CMD curl -f http://localhost:8080/health || exit 1
ENTRYPOINT ["tides", "--config", "/etc/tides.toml"]
