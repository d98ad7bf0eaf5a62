/* The part of libiec61850 1.6 that the client calls. Handles are void *, and enumerations are int. */

typedef struct { char *domain; char *item; int32_t index; char *component; } ClientMember;
typedef void (*ClientReport)(void *, char *domain, char *name, void *value, bool is_list);
typedef void (*ClientFileEntry)(void *, char *name, uint32_t size, uint64_t modified);
typedef void (*ClientFileData)(void *, int32_t file, uint8_t *data, uint32_t size);

void *MmsConnection_create(void);
void MmsConnection_destroy(void *);
void MmsConnection_setConnectTimeout(void *, uint32_t ms);
void MmsConnection_setRequestTimeout(void *, uint32_t ms);
void MmsConnection_setInformationReportHandler(void *, ClientReport, void *);
bool MmsConnection_connect(void *, int *error, const char *host, int port);

void *MmsConnection_readVariable(void *, int *error, const char *domain, const char *item);
int MmsConnection_writeVariable(void *, int *error, const char *domain, const char *item, void *value);
void *MmsConnection_getVariableAccessAttributes(void *, int *error, const char *domain, const char *item);
void *MmsConnection_readNamedVariableListDirectory(void *, int *error, const char *domain, const char *name, bool *);

bool MmsConnection_getFileDirectory(void *, int *error, const char *folder, const char *after, ClientFileEntry, void *);
int32_t MmsConnection_fileOpen(void *, int *error, const char *name, uint32_t at, uint32_t *size, uint64_t *modified);
bool MmsConnection_fileRead(void *, int *error, int32_t file, ClientFileData, void *);
void MmsConnection_fileClose(void *, int *error, int32_t file);

int MmsValue_encodeMmsData(void *value, uint8_t *buffer, int at, bool write);
void *MmsValue_decodeMmsData(const uint8_t *buffer, int at, int size, int *end);
void MmsValue_delete(void *value);

int MmsVariableSpecification_getType(void *);
int MmsVariableSpecification_getSize(void *);
const char *MmsVariableSpecification_getName(void *);
void *MmsVariableSpecification_getChildSpecificationByIndex(void *, int index);
void *MmsVariableSpecification_getArrayElementSpecification(void *);
void MmsVariableSpecification_destroy(void *);
void MmsVariableAccessSpecification_destroy(void *);

void *LinkedList_getNext(void *);
void *LinkedList_getData(void *);
void LinkedList_destroyStatic(void *);
