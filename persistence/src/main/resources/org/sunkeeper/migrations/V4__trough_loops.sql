create table trough_day (
  installation_id bigint not null references installation on delete cascade,
  day date not null,
  inputs_hash bigint not null,
  model_version_id bigint not null,
  flowed boolean not null,
  summary bytea not null,
  primary key (installation_id, day)
);

create table trough_trace (
  installation_id bigint not null references installation on delete cascade,
  day date not null,
  profiles bytea not null,
  primary key (installation_id, day)
);

-- The profiles arrive compressed.
alter table trough_trace alter profiles set storage external;

create table trough_standing (
  installation_id bigint primary key references installation on delete cascade,
  peers_efficiency double precision not null
);

create table trough_finding (
  installation_id bigint not null references trough_standing on delete cascade,
  kind varchar(32) not null,
  since timestamptz not null,
  value double precision not null,
  against double precision not null,
  segment integer not null,
  lost_kwh_per_day double precision not null,
  primary key (installation_id, kind)
);
