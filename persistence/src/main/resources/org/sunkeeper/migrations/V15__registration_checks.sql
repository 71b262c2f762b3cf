-- What an installation's own readings last said of the way it is registered. Its kind reads it.
alter table installation add registration_check text not null default '{}';
