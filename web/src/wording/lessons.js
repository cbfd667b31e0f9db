export default { title: 'Lessons' };
