# From the checkout's root: docker build -f docker/Dockerfile -t sunkeeper .
FROM maven:3.9-eclipse-temurin-17 AS build
COPY . /source
RUN mvn --batch-mode --file /source/pom.xml --projects '!it-tests' -Dmaven.test.skip package \
    && tar -xzf /source/launcher/target/sunkeeper.tar.gz -C /opt

FROM eclipse-temurin:17-jre
RUN apt-get update \
    && apt-get install -y --no-install-recommends fontconfig fonts-dejavu-core \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --home-dir /data --no-create-home sunkeeper \
    && install -d -o sunkeeper /data
COPY --from=build /opt/sunkeeper /opt/sunkeeper
USER 10001
ENV SUNKEEPER_DATA=/data
ENV SUNKEEPER_BIND=0.0.0.0
VOLUME /data
EXPOSE 8080
HEALTHCHECK --start-period=3m --timeout=20s CMD ["/opt/sunkeeper/sunkeeper", "health"]
ENTRYPOINT ["/opt/sunkeeper/sunkeeper"]
CMD ["start"]
