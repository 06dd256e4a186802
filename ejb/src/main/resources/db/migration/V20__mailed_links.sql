-- The hashes of the further tokens that were made for an invitation's mail, each at the moment of sending.
alter table dossier_invitation add mailed_hashes text[] not null default '{}';
create index dossier_invitation_by_mailed_hash on dossier_invitation using gin (mailed_hashes);
