/* The part of libiec61850 1.6 that the server calls. Handles are void*, and enumerations int. */

/* Every model node begins like this. Only a data attribute has the fields after `firstChild`. */
typedef struct ServerNode {
    int modelType;
    char *name;
    struct ServerNode *parent, *sibling, *firstChild;
    int elementCount, arrayIndex, fc, type;
    uint8_t triggerOptions;
    void *mmsValue;
} ServerNode;

typedef struct {
    void *parent, *name, *svId, *dataSetName;
    uint8_t optFlds, smpMod;
    uint16_t smpRate;
    uint32_t confRev;
    void *dstAddress;
    bool isUnicast;
    int noASDU;
} ServerStream;

void *IedModel_create(const char *name);
void IedModel_destroy(void *model);
ServerNode *LogicalDevice_create(const char *name, void *model);
ServerNode *LogicalNode_create(const char *name, void *device);
ServerNode *DataObject_create(const char *name, void *parent, int count);
ServerNode *DataAttribute_create(const char *name, void *parent, int type, int fc, uint8_t triggers, int count,
    uint32_t shortAddress);
void *DataSet_create(const char *name, void *node);
void *DataSetEntry_create(void *dataSet, const char *variable, int index, const char *component);
void *ReportControlBlock_create(const char *name, void *node, const char *rptId, bool buffered, const char *dataSet,
    uint32_t confRev, uint8_t triggers, uint8_t options, uint32_t bufTm, uint32_t intgPd);
void *Log_create(const char *name, void *node);
void *LogControlBlock_create(const char *name, void *node, const char *dataSet, const char *logRef, uint8_t triggers,
    uint32_t intgPd, bool enabled, bool reasonCode);
void *SettingGroupControlBlock_create(void *node, uint8_t active, uint8_t groups);
void *GSEControlBlock_create(const char *name, void *node, const char *goId, const char *dataSet, uint32_t confRev,
    bool fixedOffs, int minTime, int maxTime);
ServerStream *SVControlBlock_create(const char *name, void *node, const char *svId, const char *dataSet,
    uint32_t confRev, uint8_t smpMod, uint16_t smpRate, uint8_t options, bool unicast);
void *PhyComAddress_create(uint8_t priority, uint16_t vlan, uint16_t appId, const uint8_t *mac);
void GSEControlBlock_addPhyComAddress(void *block, void *address);
void SVControlBlock_addPhyComAddress(void *block, void *address);

int MmsValue_getType(void *value);
void *MmsValue_clone(void *value);
void MmsValue_delete(void *value);
void *MmsValue_getElement(void *value, int index);
bool MmsValue_getBoolean(void *value);
int64_t MmsValue_toInt64(void *value);
double MmsValue_toDouble(void *value);
const char *MmsValue_toString(void *value);
uint8_t *MmsValue_getOctetStringBuffer(void *value);
uint16_t MmsValue_getOctetStringSize(void *value);
uint32_t MmsValue_getBitStringAsInteger(void *value);
uint32_t MmsValue_getBitStringAsIntegerBigEndian(void *value);
uint8_t *MmsValue_getUtcTimeBuffer(void *value);
uint64_t MmsValue_getBinaryTimeAsUtcMs(void *value);
void MmsValue_setBoolean(void *value, bool to);
void MmsValue_setInt32(void *value, int32_t to);
void MmsValue_setInt64(void *value, int64_t to);
void MmsValue_setUint32(void *value, uint32_t to);
void MmsValue_setDouble(void *value, double to);
void MmsValue_setVisibleString(void *value, const char *to);
void MmsValue_setMmsString(void *value, const char *to);
void MmsValue_setOctetString(void *value, const uint8_t *to, int size);
void MmsValue_setBitStringFromInteger(void *value, uint32_t to);
void MmsValue_setBitStringFromIntegerBigEndian(void *value, uint32_t to);
void MmsValue_setUtcTimeByBuffer(void *value, const uint8_t *to);
void MmsValue_setBinaryTime(void *value, uint64_t ms);

void *IedServerConfig_create(void);
void IedServerConfig_destroy(void *config);
void IedServerConfig_setEdition(void *config, uint8_t edition);
void IedServerConfig_setReportBufferSize(void *config, int bytes);
void IedServerConfig_setReportBufferSizeForURCBs(void *config, int bytes);
void IedServerConfig_setMaxDomainSpecificDataSets(void *config, int count);
void IedServerConfig_setMaxAssociationSpecificDataSets(void *config, int count);
void IedServerConfig_setMaxDataSetEntries(void *config, int count);
void IedServerConfig_enableFileService(void *config, bool enable);
void IedServerConfig_enableOwnerForRCB(void *config, bool enable);
void IedServerConfig_enableResvTmsForBRCB(void *config, bool enable);
void IedServerConfig_useIntegratedGoosePublisher(void *config, bool enable);

void *IedServer_createWithConfig(void *model, void *tls, void *config);
void IedServer_destroy(void *server);
void IedServer_setServerIdentity(void *server, const char *vendor, const char *model, const char *revision);
void IedServer_setLocalIpAddress(void *server, const char *address);
void IedServer_setTimeQuality(void *server, bool leapKnown, bool failure, bool unsynchronised, int bits);
void IedServer_startThreadless(void *server, int port);
void IedServer_stopThreadless(void *server);
bool IedServer_isRunning(void *server);
void IedServer_processIncomingData(void *server);
void IedServer_performPeriodicTasks(void *server);
void IedServer_lockDataModel(void *server);
void IedServer_unlockDataModel(void *server);
void IedServer_updateAttributeValue(void *server, void *attribute, void *value);

typedef bool (*ServerBlockAccess)(void *, void *client, int acsiClass, ServerNode *device, ServerNode *node,
    const char *block, const char *attribute, int write);
void IedServer_setControlBlockAccessHandler(void *server, ServerBlockAccess handler, void *);

typedef int (*ServerWrite)(ServerNode *attribute, void *value, void *client, void *);
void IedServer_handleWriteAccess(void *server, void *attribute, ServerWrite handler, void *);
void IedServer_setWriteAccessPolicy(void *server, int fc, int deny);

typedef bool (*ServerGroupChosen)(void *, void *block, uint8_t group, void *client);
typedef void (*ServerGroupConfirmed)(void *, void *block, uint8_t group);
void IedServer_setActiveSettingGroupChangedHandler(void *server, void *block, ServerGroupChosen handler, void *);
void IedServer_setEditSettingGroupChangedHandler(void *server, void *block, ServerGroupChosen handler, void *);
void IedServer_setEditSettingGroupConfirmationHandler(void *server, void *block, ServerGroupConfirmed handler, void *);
void IedServer_changeActiveSettingGroup(void *server, void *block, uint8_t group);

typedef int (*ServerControlCheck)(void *action, ServerNode *object, void *value, bool test, bool check);
typedef int (*ServerControl)(void *action, ServerNode *object, void *value, bool test);
void IedServer_setPerformCheckHandler(void *server, void *object, ServerControlCheck handler, void *);
void IedServer_setWaitForExecutionHandler(void *server, void *object, ServerControlCheck handler, void *);
void IedServer_setControlHandler(void *server, void *object, ServerControl handler, void *);
void IedServer_updateCtlModel(void *server, void *object, int model);
int ControlAction_getOrCat(void *action);
bool ControlAction_getInterlockCheck(void *action);
bool ControlAction_getSynchroCheck(void *action);
void ControlAction_setAddCause(void *action, int cause);

typedef void (*ServerGooseEvent)(void *block, int enabled, void *);
void IedServer_setGoCBHandler(void *server, ServerGooseEvent handler, void *);
void IedServer_enableGoosePublishing(void *server);
ServerNode *MmsGooseControlBlock_getLogicalNode(void *block);
char *MmsGooseControlBlock_getName(void *block);

typedef bool (*ServerLogEntry)(void *, uint64_t ms, uint64_t id, bool more);
typedef bool (*ServerLogData)(void *, const char *ref, const uint8_t *data, int size, uint8_t reason, bool more);
typedef uint64_t (*ServerLogAdd)(void *, uint64_t ms);
typedef bool (*ServerLogAddData)(void *, uint64_t id, const char *ref, uint8_t *data, int size, uint8_t reason);
typedef bool (*ServerLogQuery)(void *, uint64_t, uint64_t, ServerLogEntry, ServerLogData, void *);
typedef bool (*ServerLogEnds)(void *, uint64_t *newId, uint64_t *newMs, uint64_t *oldId, uint64_t *oldMs);
typedef struct {
    void *instanceData;
    int maxLogEntries;
    ServerLogAdd addEntry;
    ServerLogAddData addEntryData;
    ServerLogQuery getEntries, getEntriesAfter;
    ServerLogEnds getOldestAndNewestEntries;
    void *destroy;
} ServerLog;
void IedServer_setLogStorage(void *server, const char *logRef, ServerLog *storage);

typedef int (*ServerFileAccess)(void *, void *client, int service, const char *name, const char *otherName);
void *IedServer_getMmsServer(void *server);
void IedServer_setFilestoreBasepath(void *server, const char *path);
void MmsServer_installFileAccessHandler(void *mmsServer, ServerFileAccess handler, void *);

typedef bool (*ServerAuthenticator)(void *, void *credentials, void **token, void *application);
void IedServer_setAuthenticator(void *server, ServerAuthenticator handler, void *);
int AcseAuthenticationParameter_getAuthMechanism(void *credentials);
const char *AcseAuthenticationParameter_getPassword(void *credentials);
int AcseAuthenticationParameter_getPasswordLength(void *credentials);

typedef void (*ServerConnection)(void *server, void *client, bool connected, void *);
void IedServer_setConnectionIndicationHandler(void *server, ServerConnection handler, void *);
const char *ClientConnection_getPeerAddress(void *client);

void *TLSConfiguration_create(void);
void TLSConfiguration_destroy(void *tls);
void TLSConfiguration_setChainValidation(void *tls, bool enable);
void TLSConfiguration_setAllowOnlyKnownCertificates(void *tls, bool enable);
void TLSConfiguration_setMinTlsVersion(void *tls, int version);
bool TLSConfiguration_setOwnCertificateFromFile(void *tls, const char *path);
bool TLSConfiguration_setOwnKeyFromFile(void *tls, const char *path, const char *password);
bool TLSConfiguration_addCACertificateFromFile(void *tls, const char *path);
