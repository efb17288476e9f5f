import { createApi } from './create-api';

const PORT = 4300;

createApi().listen(PORT, '127.0.0.1', () => console.log(`API at http://127.0.0.1:${PORT}/api`));
