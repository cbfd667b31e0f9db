/** What the build writes into index.html. */
export const documentWording = {
  language: 'en',
  title: 'bosegas: watch a Bose–Einstein condensate form',
  description: 'A simulation of the boson Boltzmann equation that runs in your browser.',
  needsScript: 'This simulator needs JavaScript. Allow it for this page, and reload.',
};
