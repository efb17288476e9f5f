export class Member {
  name = '';
  since?: Date;
}

export class Team {
  members: Member[] = [];
}

export class Club {
  name = '';
  teams: Record<string, Team> = {};
}

export const shape = {
  'teams.{}': () => Team,
  'teams.{}.members.*': () => Member,
  'teams.{}.members.*.since': () => Date,
};
