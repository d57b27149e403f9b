// One process, since making a database takes longer than the tests do.
import './shop.test.js';
import './orders.test.js';
import './api.test.js';
import './databases.test.js';
