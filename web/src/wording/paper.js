export default { title: 'The paper, recomputed' };
