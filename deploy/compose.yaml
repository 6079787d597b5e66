# nginx in front of two replicas, at http://127.0.0.1:8080/dosetrend/
#   docker compose -f deploy/compose.yaml up --build

x-hardened: &hardened
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped

x-replica: &replica
  <<: *hardened
  build:
    context: ..
  init: true
  environment:
    DOSETREND_PATH_PREFIX: /dosetrend
    DOSETREND_TRUSTED_PROXIES: 172.29.80.2
    DOSETREND_API_KEYS:  # taken from your environment, if it is set there
  mem_limit: 4g
  stop_grace_period: 2m

# nginx looks up the replicas' names once, so their addresses are fixed.
services:
  gateway:
    <<: *hardened
    image: nginx:stable-alpine
    user: "10001:10001"
    entrypoint: [nginx, -e, stderr, -g, "daemon off;"]
    volumes: ["./nginx.conf:/etc/nginx/nginx.conf:ro"]
    ports: ["127.0.0.1:8080:8080"]
    stop_grace_period: 2m
    depends_on:
      replica-1: {condition: service_healthy}
      replica-2: {condition: service_healthy}
    networks:
      default: {ipv4_address: 172.29.80.2}

  replica-1:
    <<: *replica
    networks:
      default: {ipv4_address: 172.29.80.11}

  replica-2:
    <<: *replica
    networks:
      default: {ipv4_address: 172.29.80.12}

networks:
  default:
    ipam:
      config: [{subnet: 172.29.80.0/24}]
